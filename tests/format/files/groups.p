% The unit of a group is a right unit too.
include('groups.ax', [unit, inverse, associativity]).
fof(right_unit, conjecture, ! [X] : o(X, e) = X).
