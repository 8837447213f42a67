# The built-in domain lot-sizing as text, without its cuts. The benchmark adds the data.

param periods integer, > 0;
set PERIOD := 1..periods;
set SOURCE;

param initial_inventory >= 0, default 0;
param demand{PERIOD} >= 0;
param remaining_demand{PERIOD} >= 0;                       # the most that any scenario still needs
param holding_cost{PERIOD};
param setup_cost{SOURCE, PERIOD};
param unit_cost{SOURCE, PERIOD};
param capacity{SOURCE, t in PERIOD} >= 0, default remaining_demand[t];

var stock{PERIOD} >= 0;
var setup{SOURCE, PERIOD} binary;
var made{SOURCE, PERIOD} >= 0;

minimize cost: sum{t in PERIOD} (holding_cost[t] * stock[t]
    + sum{s in SOURCE} (setup_cost[s,t] * setup[s,t] + unit_cost[s,t] * made[s,t]));

s.t. needs_setup{s in SOURCE, t in PERIOD}: made[s,t] <= min(remaining_demand[t], capacity[s,t]) * setup[s,t];
s.t. balance{t in PERIOD}:
    (if t = 1 then initial_inventory else stock[t-1]) + sum{s in SOURCE} made[s,t] - stock[t] = demand[t];
