# A heating plant buys gas for two years, from April 2027. Amounts are in MWh, and prices in EUR for one MWh.
set MONTH := 1..24;
param need{1..12};         # what the plant burns, from April to March
param spot{MONTH};         # the market's price, which the tree gives
param contract_price;      # the same for all 24 months
param fee;                 # on what is bought in the market

# What the supplier delivers must be ordered ahead, and paid for. The market supplies the rest.
var contract{MONTH} >= 0;
var market{MONTH} >= 0;

minimize cost: sum{m in MONTH} (contract_price * contract[m] + (spot[m] + fee) * market[m]);

s.t. supply{m in MONTH}: contract[m] + market[m] = need[(m - 1) mod 12 + 1];

data;
param need := 1 500  2 250  3 150  4 100  5 100  6 250  7 600  8 1000  9 1300  10 1400  11 1200  12 900;
param contract_price := 33;
param fee := 1;
end;
