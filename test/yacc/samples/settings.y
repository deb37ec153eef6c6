/* Settings files: sections of names with values. */

%{
#include <stdio.h>
/* A brace in the prologue: } */
%}

%define api.token.prefix {T_}
%union { long number; char *text; }

%token <number> NUMBER "number"  // whole or not
%token <text> NAME STRING
%token ARROW "=>" ON OFF NEWLINE
%token END 0 "end of file"
%token UNUSED

/* Loosest first. */
%left '|'
%nonassoc '<' "=>"
%precedence NOT

%expect 0

%%

file: lines END
lines
    : %empty
    | lines line NEWLINE  /* one at a time */
    | lines error NEWLINE { yyerrok; }
    ;

// A heading, or a setting.
line: '[' { enter("}"); } section.name[title] ']' { leave('}', $title); }
    | NAME '=' value
    |
      /* blank */
    ;

section.name: NAME | section.name '.' NAME

value: value '|' value
     | value '<' value
     | value "=>" value
     | '!' value %prec NOT
     | has;

has: "number" | STRING | ON | OFF;

%%

int main(void) { return yyparse(); }
