import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/** The licence texts of the packages that these files belong to. Throws if one has none. */
export function thirdPartyNotices(bundledFiles: Iterable<string>): string {
  const folders = new Set([...bundledFiles].flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const notices = [...folders].map(noticeOf).sort();
  return `# Third-party notices\n\nrazorts bundles code from these packages.\n\n${notices.join("\n")}`;
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but it has no licence file to quote`);
  const texts = files.sort().map((file) => readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n").trimEnd());
  return `## ${name} ${version} (${license})\n\n\`\`\`\`text\n${texts.join("\n\n")}\n\`\`\`\`\n`;
}
