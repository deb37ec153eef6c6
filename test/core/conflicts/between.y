%token NAME
%left "and"
%nonassoc "between"
%%
expr: expr "and" expr | expr "between" expr "and" expr %prec "between" | NAME;
