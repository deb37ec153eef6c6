%token NAME
%%
stmt: "if" NAME "then" stmt else_part | NAME;
else_part: %empty | "else" stmt;
