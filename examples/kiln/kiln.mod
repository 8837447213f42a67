set MONTH := 1..5;
param demand{MONTH} default 100;
var fire{MONTH} >= 0, <= 160;
var sell{t in MONTH} >= 0, <= demand[t];
var stock{MONTH} >= 0;
maximize profit:
  sum{t in MONTH} (9 * sell[t] - 5 * fire[t] - stock[t]);
s.t. balance{t in MONTH}:
  stock[t] = (if t > 1 then stock[t-1]) + fire[t] - sell[t];
end;
