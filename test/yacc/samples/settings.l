%option noyywrap case-insensitive
%{
#include "settings.h"
%}

DIGIT   [[:digit:]]
/* Flex takes the longer of these. */
NUMBER  {DIGIT}+|{DIGIT}+"."{DIGIT}*

%%

^"#".*              ;  /* only at the start of a line */
[ \t]*              { }
\n                  |
";"                 return T_NEWLINE;
"on"|"yes"          return T_ON;
off                 return (T_OFF);
{NUMBER}            { yylval.number = atol(yytext); return T_NUMBER; }
[a-z][a-z0-9_-]*    { yylval.text = strdup(yytext);
                      return T_NAME; }
'("''"|[^'\n])*'    return T_STRING;
"=>"                return T_ARROW;
[]=.|<![]           return yytext[0];
.                   { yyerror("stray character"); }

%%
