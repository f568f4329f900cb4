// A view's module depends on the other views only through what the compiler asks of the folder.
// So when views come and go, or gain or lose their `@props`, only those whose questions now get other answers are compiled again.
import type { ViewFolder } from "@razorts/codegen";
import { digest } from "../files/digest.ts";

export function recordQuestions(folder: ViewFolder, questions: Set<string>): ViewFolder {
  return {
    find(name) {
      questions.add(`=${name}`);
      return folder.find(name);
    },
    withBaseName(baseName) {
      questions.add(`/${baseName}`);
      return folder.withBaseName(baseName);
    },
    isComponent(name) {
      questions.add(`?${name}`);
      return folder.isComponent(name);
    },
    components() {
      questions.add("<");
      return folder.components();
    },
    all() {
      questions.add("*");
      return folder.all();
    },
  };
}

export function digestAnswers(folder: ViewFolder, questions: readonly string[]): string {
  const answers = questions.map((question) => {
    if (question === "*") return folder.all();
    if (question === "<") return folder.components();
    if (question.startsWith("?")) return folder.isComponent(question.slice(1));
    return question.startsWith("=") ? folder.find(question.slice(1)) : folder.withBaseName(question.slice(1));
  });
  return digest(JSON.stringify(answers));
}
