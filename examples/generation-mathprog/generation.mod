# Generation expansion: how many units of which generator to build each year.
# It is the built-in domain generation-expansion, written as a deterministic model. The tree gives demand and weather.

param years integer, > 0;
set YEAR := 1..years;
set GENERATOR;
set SUBPERIOD;

param interest_rate;
param unserved_cost;                                       # $/MWh
param hours{SUBPERIOD} >= 0;
param unit_mw{GENERATOR} >= 0;
param capital_cost{GENERATOR};                             # $/kW
param fixed_om{GENERATOR};                                 # $/kW-year
param variable_om{GENERATOR};                              # $/MWh
param fuel_cost{GENERATOR};                                # $/MWh
param capital_trend{GENERATOR};
param running_trend{GENERATOR};
param existing_units{GENERATOR} >= 0;
param max_units{GENERATOR} >= 0;                           # built in one year
param demand{SUBPERIOD, YEAR} >= 0;                        # MW
param capacity_factor{GENERATOR, SUBPERIOD, YEAR} >= 0, <= 1, default 1;

table subperiods IN "CSV" "subperiods.csv": SUBPERIOD <- [subperiod], hours;
table generators IN "CSV" "generators.csv": GENERATOR <- [generator], unit_mw, capital_cost, fixed_om,
    variable_om, fuel_cost, capital_trend, running_trend, existing_units, max_units;

# What costs nothing to run may as well run in full, and needs no variable.
set FUELLED := {g in GENERATOR: variable_om[g] + fuel_cost[g] <> 0};
set FREE := GENERATOR diff FUELLED;

param discount{t in YEAR} := (1 + interest_rate) ^ (1 - t);
param unit_cost{g in GENERATOR, t in YEAR} := 1000 * unit_mw[g]
    * (capital_cost[g] * (1 + capital_trend[g]) ^ (t - 1) + fixed_om[g] * sum{y in t..years} discount[y] / discount[t]);
param running_cost{g in FUELLED, t in YEAR} := (variable_om[g] + fuel_cost[g]) * (1 + running_trend[g]) ^ (t - 1);

var build{g in GENERATOR, YEAR} integer, >= 0, <= max_units[g];
var units{GENERATOR, YEAR} >= 0;
var output{FUELLED, SUBPERIOD, YEAR} >= 0;
var unserved{SUBPERIOD, YEAR} >= 0;

minimize cost: sum{t in YEAR} discount[t] * (
      sum{g in GENERATOR} unit_cost[g,t] * build[g,t]
    + sum{s in SUBPERIOD} hours[s] * (unserved_cost * unserved[s,t] + sum{g in FUELLED} running_cost[g,t] * output[g,s,t]));

s.t. fleet{g in GENERATOR, t in YEAR}: units[g,t] = (if t = 1 then existing_units[g] else units[g,t-1]) + build[g,t];
s.t. available{g in FUELLED, s in SUBPERIOD, t in YEAR}: output[g,s,t] <= unit_mw[g] * capacity_factor[g,s,t] * units[g,t];
s.t. served{s in SUBPERIOD, t in YEAR}:
    unserved[s,t] + sum{g in FUELLED} output[g,s,t] + sum{g in FREE} unit_mw[g] * capacity_factor[g,s,t] * units[g,t]
        >= demand[s,t];

data;
param years := 4;
param interest_rate := 0.05;
param unserved_cost := 2000;

# The forecast, which the tree replaces.
param demand:    1     2     3     4 :=
    base       900   945   990  1040
    offpeak   1100  1155  1210  1270
    shoulder  1300  1365  1430  1505
    peak      1500  1575  1655  1735 ;

param capacity_factor :=
    [onshore, *, *]:  1 2 3 4 :=  base .3 .3 .3 .3  offpeak .3 .3 .3 .3  shoulder .3 .3 .3 .3  peak .3 .3 .3 .3
    [offshore, *, *]: 1 2 3 4 :=  base .6 .6 .6 .6  offpeak .6 .6 .6 .6  shoulder .6 .6 .6 .6  peak .6 .6 .6 .6
    [solar, *, *]:    1 2 3 4 :=  base .2 .2 .2 .2  offpeak .2 .2 .2 .2  shoulder .2 .2 .2 .2  peak .2 .2 .2 .2 ;
end;
