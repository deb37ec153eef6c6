%token NAME
%%
command: copy | move;
copy: source "to" "the" "folder" NAME "and" "keep";
move: victim "to" "the" "folder" NAME "and" "delete";
source: NAME;
victim: NAME;
