// Generates scripts that are dense in the places where a lexer needs the grammar. Not all of them are valid.
import fc from "fast-check";

/** Stands for a value. It is valid in code, strings, comments, regular expressions and JSX alike. */
export const MARK = "7007";

/** `%x` is the rule `x`, `§` a value, `~` a space that cannot be a line's end, and any other space a random gap. */
type Grammar = Record<string, string[]>;

const list = (text: string) => text.trim().split(/\s*\n\s*| {2,}/);

const JAVASCRIPT: Grammar = {
  // Valid both as two divisions and as a regular expression.
  slash: list("/§/g  /§/g  /§/g  /'§'/g  /`§`/g  /[§]/g  /=§/g"),
  name: list(String.raw`a  of  await  yield  let  async  get  set  static  as  from  type  é  \u{61}  i\u0066s  $in`),
  key: list("%name  %name  if  class  function  return  in  case  var  do  'k'  1  §  [ %expression ]"),
  property: list("%name  if  class  function  return  typeof  in  for  else  default  import"),
  pattern: list("%name  %name  %name  [ %name , ...b ]  { %key : %name }  { %name = %expression }"),
  parameters: list("( )  ( %pattern )  ( b , c = %expression )  ( ...%name )"),
  body: list("{ }  { %statements }  { %statements }  { await %slash }  { yield %slash }"),
  function: list("function  function  function *  async~function  async~function *"),
  method: list(`
    %key %parameters %body  * %key %parameters %body  async~%key %parameters %body  async~* %key ( ) %body
    get %key ( ) %body`),
  entry: list("%key : %expression  %key : %expression  %name  %method  ...%expression"),
  member: list("%method  static %method  %key %end  %key = %expression %end  #p = %expression %end  static %body  ;"),
  class: list("{ }  { %member }  { %member %member %member }  extends %operand { %member }"),
  operand: list(String.raw`
    §  %name  %name  %slash  1  1.  1.5  .5  1e3  0x1f  1_0n  1..in  this  "§'/"  '\'§"'  /[/'"]\/§/  /a/
    ${"`§/'`  `${ %expression }§`  `$§\\${'${ %expression }${ %expression }`  %operand `§`"}
    ( %expression )  ( %expression , %expression )  [ ]  [ %expression , %expression ]  { }  { %entry , %entry }
    %operand . %property  %operand ?. %property  %operand ?. [ %expression ]  %operand ( %expression )
    %operand [ %expression ]  %function %parameters %body  %function %name %parameters %body  class %class
    class %name %class  new %operand  import ( %expression )`),
  operator: list("+  -  *  <  >  <<  >>  <=  >=  ==  !=  !==  &&  ||  &  |  in  instanceof  /  %"),
  expression: list(`
    %operand  %operand  %operand %slash  %operand %slash  %operand %operator %expression  %name = %expression
    %expression ? %expression : %expression  %name ?.5: %expression  %name ?? %operand  %name~++  %name~-- %slash
    ++ %operand . a  a-->%operand  a+++%operand  a<!--b  ! %operand  - %operand  typeof %operand  void %operand
    await %operand  await %slash  yield %expression  yield %slash  yield * %expression  %arrow %expression  %arrow %body`),
  arrow: list("%name~=>  %parameters~=>  async~%name~=>  async~%parameters~=>"),
  end: [";", ";", "\n", "\n", "\n%slash;", ";%slash;"],
  declare: list("var  var  let  const"),
  loop: list(`
    for ( %declare %pattern of %expression )  for ( %name of %expression )  for await ( %name of %expression )
    for ( %declare %pattern in %expression , %expression )  for ( %expression ; %expression ; %expression )
    for ( let b = %expression , %name ; ; )  while ( %expression )`),
  jump: list("break  continue  break~%name  continue~%name"),
  statement: list(`
    %expression %end  %expression %end  %slash %end  %body  ;  %name : %statement  debugger %end
    %declare %pattern = %expression %end  %declare %name %end  var b = %expression , %name %end
    if ( %expression ) %statement  if ( %expression ) %statement else %statement  with ( a ) %statement
    %loop %statement  %name : %loop { %jump %end %statement }  do %statement while ( %expression ) %statement
    switch ( %expression ) { case %expression : %statements default : %statements }  throw~%expression %end
    try %body catch %body  try %body catch ( e ) %body finally %body  %function %name %parameters %body
    class %name %class  function f ( ) { return %expression %end return %end }`),
  statements: list("%statement  %statement %statement  %statement %slash ;"),
  top: ["%statements"],
  program: ["%top %top", "%top %top", "#!/bin/'§\n%top", "<!-- '§\n%top\n--> `§\n%top"],
};

const MODULE: Grammar = {
  name: list("a  of  async  get  as  from  type  b  c  d"),
  source: list(`"m"  "m"  "m" with { type : "json" }`),
  top: list(`
    %statements  %statements  %statements  import %source %end  import %name from %source %end
    import %name , * as %name from %source %end  import { default as %name , "s" as e } from %source %end
    export { } %end  export { %property as %property } from %source %end  export * as "s" from %source %end
    export default %expression %end  export default %function ( ) %body %slash ;  export default class %class %slash ;
    export %declare %name = %expression %end  export %function f ( ) %body %slash ;  import . meta %slash ;`),
  program: ["%top %top"],
};

const TYPES: Grammar = {
  type: list(`
    T  number  void  'a'  T . U  T~< %type >  T~< %type , U<V>>  %type~[ ]  [ %type , %type ]  %type | %type
    { a : %type ; b ? ( ) : %type }  ( a : %type ) => %type  <U> ( ) => %type  typeof a  keyof %type  ( %type )
    T~extends U ? %type : %type`),
  generic: list("<T,>  <T~extends %type >  <T>"),
  parameters: [...JAVASCRIPT.parameters, ...list("( a : %type , b ? : %type )  ( a : %type = %expression )")],
  arrow: [...JAVASCRIPT.arrow, "%generic ( a : %type )~=>"],
  operand: [...JAVASCRIPT.operand, ...list("%operand~!  %operand~!  a < %type > ( %expression )")],
  expression: [...JAVASCRIPT.expression, ...list("%operand~as %type  %operand~satisfies %type %slash")],
  member: [
    ...JAVASCRIPT.member,
    ...list("%key ? : %type %end  private~%key : %type = %expression %end  %key %generic ( ) : %type %body"),
  ],
  statement: [
    ...JAVASCRIPT.statement,
    ...list(`
      let %name : %type %end  let %name : %type = %expression %end  type~A = %type %end  type~A %generic = %type %end
      interface~I %generic { a : %type ; ( ) : T }  enum E { a = %expression }  namespace~N %body
      function f %generic %parameters : %type %body  declare~function f ( ) : %type %end
      class C %generic extends D <T> implements I , J { %member }  a = ( b ) : %type~=> %expression %end
      a = ( ) : %type~=> %body %end`),
  ],
};

const JSX: Grammar = {
  attribute: list(String.raw`b  data-c="§\"  in='"§'  class={ %expression }  { ...%expression }  e=<i/>  x:y="/"`),
  child: list(`§  it's~§  "§  //§  /*§  (§)  \`  { %expression }  { /*'§*/ }  %element  %element`),
  element: list(`
    <br/>  <A %attribute />  <p %attribute %attribute >%child%child</p>  <>%child</>  <A.B>%child</A.B >
    <App>%child%child%child</App>`),
  operand: [...TYPES.operand, ...Array(8).fill("%element")],
};

export const GRAMMARS = {
  script: JAVASCRIPT,
  module: { ...JAVASCRIPT, ...MODULE },
  ts: { ...JAVASCRIPT, ...MODULE, ...TYPES, operand: [...TYPES.operand, "< %type > %operand"] },
  tsx: { ...JAVASCRIPT, ...MODULE, ...TYPES, ...JSX },
};

const GAPS = [...Array(24).fill(" "), "", "", "", "\n", "\n", "/*'§*/", " /*\n*/", " //`§\n"];
const DEEPEST = 9;

/** A rule's first choice ends soonest, so a program shrinks with its choices. */
function expand(grammar: Grammar, choices: number[]): string {
  let at = 0;
  const pick = (options: string[]) => options[(choices[at++] ?? 0) % options.length];
  const fill = (text: string, depth: number): string =>
    text.replace(/%([a-z]+)| /g, (_, rule) =>
      rule ? fill(depth < DEEPEST ? pick(grammar[rule]) : grammar[rule][0], depth + 1) : pick(GAPS),
    );
  return fill("%program", 0).replaceAll("~", " ").replaceAll("§", MARK);
}

export function programs(grammar: Grammar): fc.Arbitrary<string> {
  return fc
    .array(fc.noBias(fc.nat(9999)), { minLength: 10, maxLength: 120, size: "max" })
    .map((choices) => expand(grammar, choices));
}
