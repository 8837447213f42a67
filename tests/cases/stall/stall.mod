# Day 1 sells 4. Day 2 sells 2 or 8: a profit of 90 with a revision, and 60 without.
param price;
param demand{1..2} default 4;
var sell{t in 1..2} >= 0, <= demand[t];
maximize profit: sum{t in 1..2} price * sell[t];
