/* A small language of recipes, written to use much of what Jison offers. */

%{
var GRAMS_PER_CUP = 240;

function node(type, fields) {
  return Object.assign({ type: type }, fields);
}

function grams(cups) {
  return node("grams", { amount: cups * GRAMS_PER_CUP });
}
%}

%lex

digit    [0-9]
number   {digit}+("."{digit}+)?
letter   [a-zA-Z_]   // no digits

%%

\s+                      /* between tokens */
"#".*                    // to the end of the line
"/*"(.|\n)*?"*/"         {}
{number}\b               return 'NUMBER';
\"(\\.|[^"\\])*\"        yytext = yytext.slice(1, -1); return 'STRING';
"'"[^']*"'"
                         { var inner = yytext.substr(1, yyleng - 2);
                           yytext = inner.toUpperCase();
                           return 'STRING'; }
"mix"                    return 'MIX';
"if"                     return "IF";
"else"                   return 'ELSE';
"cups"|"cup"             return 'CUPS';
"serve"                  %{ return 'SERVE'; %}
"while"                  return 'RESERVED';
{letter}\w*              return 'NAME';
"<="                     return 'AT_MOST';
[-+*^(),;=<\[\]{}]       return yytext;
"@"                      return 'AT';
<<EOF>>                  return 'EOF';
.                        return 'OTHER';

/lex

%ebnf

%nonassoc '<' AT_MOST
%left '+' '-'
%left '*'
%left SIGN   // tighter than a product
%right '^'

%start recipe

%%

step
  : MIX amounts ';'            { $$ = node("mix", { amounts: $amounts }); }
  | NAME '=' amount ';'        { yy.known[$NAME] = $3; $$ = $1 + "=" }
  | IF '(' amount ')' step     -> node("if", { test: $3, then: $step })
  | IF '(' amount ')' step[yes] ELSE step[no]
      {{ $$ = node("if", { test: $amount, then: $yes, otherwise: $no }); }}
  | '{' step* '}'              { $$ = $2 }
  | SERVE STRING? (',' NAME)* ';' { $$ = [$2, $3]; }
  | AT OTHER                   { this.$ = /[{]/.test(yytext) ? "}" : `<${yytext}>`; }
  | AT (NAME | NUMBER)+ ';'    %{ if ($2.length > 2) return; $$ = $2; %}
  | ';' ';'
  ;

recipe
  : step+ EOF                  { return { steps: $1, known: yy.known }; }
  | EOF
  ;

amounts
  : /* nothing */
  | list
  ;

list
  : amount                     { $$ = [$1]; }
  | list ',' amount            { $1.push($3); /* the same array */ }
  ;

amount
  : amount '+' amount          { $$ = $amount1 + $amount2; }
  | amount '-' amount          { $$ = $1; $$ -= $3; }
  | amount '*' amount          { $$ = ($1 * $3); }
  | amount '^' amount          { $$ = [$1, $2, $3]; }
  | amount '<' amount          { $$ = { yytext: $1 < $3 }; }
  | amount AT_MOST amount '+' '+' { $$ = $1 <= $3; }
  | '-' amount %prec SIGN      { $$ = -$2; }
  | '(' amount ')'             { $$ = $2; }
  | '[' amount ']'             { $2 = [$2]; $1 = 0; if ($2[0]) $$ = $2; }
  | NUMBER CUPS                { $$ = grams(Number($1)); }
  | NUMBER                     { $$ = Number(yytext); }
  | STRING                     { $$ = { yytext, yyleng: 0 }; }
  | NAME {
      var name = "$" + $1;
      if ($1 in yy.known) {
        $$ = yy.known[$1];
      } else {
        $$ = name;
      }
    }
  ;
