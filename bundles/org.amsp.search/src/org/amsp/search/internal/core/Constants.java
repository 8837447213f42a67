package org.amsp.search.internal.core;

/** The search's constants, each with its reason. Work is in the units of {@link WorkClock}: about a second each. */
public final class Constants {
    // Turns

    /** A turn lasts at least this much work, so that an easy study is proven before any time is shared. */
    public static final double LEAST_TURN = 1.5;
    /** And this share of all the work so far, so that a long solve changes parts less often. */
    public static final double TURN_SHARE = 0.08;
    /** What a part's earlier turns still count for, each time that it has another. */
    public static final double PROGRESS_MEMORY = 0.4;
    /** A part whose turn closes this share of what is left keeps its place in the queue. */
    public static final double DECISIVE_PROGRESS = 0.4;
    /** The tree's least weight beside the most productive part's. Only the tree is sure to end. */
    public static final double LEAST_TREE_WEIGHT = 0.2;
    /** Any other part's least weight: enough to notice when it becomes useful again. */
    public static final double LEAST_WEIGHT = 0.05;
    /** The part that usually proves the answer gets this much work before the heuristics have a turn. */
    public static final double HEAD_START = 4;
    /** Or this many times the work of the start, if that is more: on a large tree, each of their steps is long. */
    public static final double HEAD_START_TIMES = 2;
    /** Pricing gets this many head starts before any MIP of the whole program, as its own are smaller. */
    public static final double PRICED_HEAD_START = 6;
    /** Polishing a proven answer may add this share to the work. */
    public static final double POLISH_SHARE = 0.1;
    /** And this much in any case, which lets a small study try every move. */
    public static final double LEAST_POLISH = 0.6;
    /** The first descent may take this many times the work of the start, since a good incumbent prunes most. */
    public static final double FIRST_DESCENT = 6;

    /** With no more schedules than this, a descent would try many of them, and the tree would solve them again. */
    public static final int FEW_SCHEDULES = 50;

    // Threads and memory

    /** Each further thread must load a model, so on a small program it joins only once this time has passed. */
    public static final long ALONE_MILLISECONDS = 300;
    /** From this many columns, a session is sure to last longer. */
    public static final int LARGE_COLUMNS = 10_000;

    /** A thread waits this long for nodes or tasks before it takes a turn out of order, which may be one long MIP. */
    public static final long PATIENCE_MILLISECONDS = 400;
    /** Within that limit, it waits for further tasks this many times as long as it has just helped. */
    public static final long WAIT_FOR_HELP = 3;

    /** What one more thread takes for each row and column, as measured with HiGHS. */
    public static final long MODEL_BYTES = 2_500;
    /** Open nodes' bases may fill one part in this many of the heap. Further nodes start from the root's. */
    public static final int HEAP_PARTS_FOR_BASES = 16;
    /** A look-up of a known bound reads them all. */
    public static final int MOST_KNOWN_BOUNDS = 4_000;

    // MIPs

    /** A MIP's first budget. One that is stopped starts again, so most should end within it. */
    public static final double FIRST_MIP_WORK = 4;
    /** Each new start gets this many times the last one's budget, which keeps the work lost to a third. */
    public static final double MIP_GROWTH = 4;
    /** A heuristic gives a schedule up after this many starts. The tree takes it on if its bound matters. */
    public static final int MOST_MIP_ATTEMPTS = 3;
    /** A tighter gap is aimed at only once this one is closed, so that no one MIP takes all the time. */
    public static final double FIRST_GAP = 0.999e-3;
    /** A little more than that, since solvers and parts measure a gap in slightly different ways. */
    public static final double FIRST_GAP_CLOSED = 1.1e-3;

    /** Where a policy costs this share more than its LP, small MIPs gain more than one large MIP or the tree does. */
    public static final double LOOSE_ROUNDING = 0.01;

    /** Where a policy still costs this share more than its LP, LP bounds will not close the gap at any size. */
    public static final double WEAK_LP = 0.03;
    /** Otherwise the hull's MIP runs only up to this many columns: beyond, its first LP takes a minute. */
    public static final int MOST_HULL_COLUMNS = 20_000;
    /** The hull MIP's first budget. Its cuts at the root are what it is there for, and they take about this long. */
    public static final double FIRST_HULL_WORK = 12;

    // Cuts

    /** More rounds than this only tail off. */
    public static final int MOST_CUT_ROUNDS = 40;
    /** Cutting goes on while a round raises the bound by this share. */
    public static final double WORTHWHILE_RISE = 4e-4;
    /** So many LPs after the first get all their rounds, which shows what those gain. */
    public static final int FIRST_CUT_LPS = 3;

    /** An LP that only serves to rule schedules out gets none where it is this many such gains under its cut-off. */
    public static final double CUT_REACH = 3;

    /** A separator skips a call for each so many failures in a row. A few are usual, as every LP's last round fails. */
    public static final int FAILURES_FOR_A_REST = 4;

    /** Other schedules may need its cuts, so it is asked again after this many calls at the latest. */
    public static final int LONGEST_REST = 12;

    /** A cut with no more slack than this holds its point in place. */
    public static final double TIGHT_CUT = 1e-4;

    // Heuristics

    /** The solvers' own tolerance on integers. */
    public static final double WHOLE = 1e-6;
    /** The share by which an LP must undercut the incumbent, since rounding costs about as much. */
    public static final double WORTH_ROUNDING = 1e-3;
    /** Rounding is skipped where the LP and this share of the least shortfall so far pass the incumbent. */
    public static final double EXPECTED_SHORTFALL = 0.9;
    /** A move must gain this share of the cost. Less is within the accuracy of an LP that is solved in parts. */
    public static final double LEAST_MOVE_GAIN = 2e-5;
    /** Revisions that lose this many times as much as the present ones will hardly cost less. */
    public static final double HOPELESS_LOSS = 1.3;
    /** Kicks rarely pay at once, but what they find saves the tree most. Divided by their fruitless turns. */
    public static final double LEAST_KICK_WEIGHT = 0.12;
    /** After this many kicks in a row that lead to schedules seen before, there is nothing new near the incumbent. */
    public static final int MOST_REPEATED_KICKS = 12;
    /** A kick is followed up only if it loses less than this share of what the incumbent loses against the root LP. */
    public static final double KICK_SLACK = 0.5;
    /** Shared schedules are ranked only where they are this few, since each is listed. */
    public static final int MOST_SHARED_RANKED = 5_000;
    /** The ranking is good enough for the best shared schedule to be among these first. */
    public static final int MOST_SHARED_TRIED = 6;

    /** A subtree's MIP has at least this many columns. Smaller ones take as long to load, and gain less. */
    public static final int LEAST_WINDOW_COLUMNS = 60;

    /** And at most this many, beyond which its pivots would not get it past its first LP. */
    public static final int MOST_WINDOW_COLUMNS = 1_500;

    /** Each sweep's subtrees are this many times as large as the last's, or there would be little new in them. */
    public static final double WINDOW_GROWTH = 2.5;

    /** What such a MIP finds, it finds early. */
    public static final int WINDOW_PIVOTS = 1_000;

    /** A step solves this many of them, so that a turn can end within a sweep. */
    public static final int WINDOWS_IN_A_STEP = 16;

    /** But a sweep has no more steps than this, since each checks the whole policy. */
    public static final int MOST_WINDOW_STEPS = 8;

    /** So many sweeps come before a large MIP: a better incumbent shortens its proof, or makes it needless. */
    public static final int CHEAP_SWEEPS = 2;

    // Branching

    /** Keeps the weights of free variables and of impossible nodes above zero, as a share of the mean. */
    public static final double LEAST_LOSS_WEIGHT = 1e-3;
    /** A child counts as gaining this share of its decision's regret at least, so that zeros can be compared. */
    public static final double LEAST_CHILD_GAIN = 1e-3;
    /** Up to this many stages, forbidding single ones does as well as windows, with fewer children. */
    public static final int SHORT_HORIZON = 10;
    /** A window is halved until it loses this share of its decision's regret. Nearer nodes are not worth an LP. */
    public static final double FAIR_WINDOW_LOSS = 0.25;
    /** One split makes no more children than this, each of which needs an LP before the bound can rise. */
    public static final int MOST_WINDOWS = 64;
    /** A revision that is this near to 0 or 1 in the hull's LP is not worth branching on. */
    public static final double WHOLE_REVISION = 1e-4;

    // Lagrangian relaxation

    /** Closely linked decisions share a subproblem up to this many, whose schedules multiply. */
    public static final int MOST_JOINED_DECISIONS = 3;
    /** The prices are the mean over this latest share of the schedules tried: the last alone oscillates. */
    public static final double AVERAGED_SHARE = 2.0 / 3;
    /** A subproblem splits this many sets of schedules in one round at most, so that a long horizon cannot stall it. */
    public static final int MOST_SPLITS = 60;
    /** A round stalls if it closes less than this share of the gap. */
    public static final double STALLED_ROUND = 0.05;
    /** After this many stalled rounds in a row, better prices are not what is missing. */
    public static final int MOST_STALLED_ROUNDS = 3;
    /** Every look-up of a Lagrangian bound reads all rounds. */
    public static final int MOST_PRICE_ROUNDS = 150;
    /** The parts' MIPs may leave this share of the gap open, so that most of it is left for the linking rows. */
    public static final double SUBPROBLEM_SHARE_OF_GAP = 0.25;
    /** The MIP over cells mostly serves to name the next schedule, so it need not be exact. */
    public static final double CELL_CHOICE_GAP = 0.02;
    /** That MIP's tolerances, as a share of the gap, with room to spare. */
    public static final double CELL_CHOICE_NOISE = 1e-4;
    /** A price that is this small a share of the terms that add up to it is rounding error. */
    public static final double PRICE_ROUNDING = 1e-11;

    // Benders decomposition

    /** Below this many columns, a pivot in the whole LP is cheap enough. */
    public static final int LEAST_SPLIT_COLUMNS = 20_000;
    /** Smaller subtrees make the master problem and its rounds grow by more than they save. */
    public static final int SUBTREE_COLUMNS = 5_000;
    /** Each subtree has a solver model, and a row in each round. */
    public static final int MOST_SUBTREES = 256;
    /** Beyond this many rounds, one LP of the whole tree is quicker. */
    public static final int MOST_BENDERS_ROUNDS = 40;
    /** A point that breaks cuts by this share of its cost does so only within the solver's tolerance. */
    public static final double BENDERS_NOISE = 1e-7;
    /** Verdicts aim this share of the way from the bound to the cut-off. Each step repeats some work. */
    public static final double TARGET_STEP = 0.25;
    /** A node with this share of the root's revisions has so many below it that it is worth solving in full. */
    public static final double WIDE_NODE = 0.7;
    /** A gap under this share of the cost is closed in one step. */
    public static final double ONE_STEP_GAP = 0.012;
    /** Known Benders cuts come before new ones while they raise the cost by this share of it. */
    public static final double WORTH_A_MASTER_SOLVE = 1e-5;
    /** Or by this share of the LP's own gap, once there is one. */
    public static final double WORTHWHILE_SHARE_OF_GAP = 0.1;
    /** A term this small would only spoil the solver's scaling, so the least that it can be goes into the constant. */
    public static final double FAINT_TERM = 1e-9;
    /** The master problem gives back about this share of what new cuts raise its point by. */
    public static final double OVERSHOOT = 0.1;
    /** The margin for a sample of subtrees, in standard errors where their rises spread as wide as their mean. */
    public static final double SAMPLE_MARGIN = 0.7;
    /** The least share of the subtrees that counts as a sample. */
    public static final double LEAST_SAMPLE = 0.03;
    /** Each round reads all of a subtree's cuts. */
    public static final int MOST_BENDERS_CUTS = 400;
    /** The first optimum and the latest few are the ones that are asked for again. */
    public static final int MOST_KEPT_OPTIMA = 6;
    /** For each subtree. They take a byte for each row and column. */
    public static final int MOST_KEPT_BASES = 64;
    /** Another basis must be this much nearer than the one in place, whose factors would be lost. */
    public static final double NEARER_BASIS = 0.8;
    /** A basis stays dual feasible when a decision moves earlier, so moving one later counts this many times. */
    public static final int LOOSENED_DISTANCE = 3;
    /** Completing a rounded policy only looks up known cuts, and the first few rounds find those that matter. */
    public static final int COMPLETION_ROUNDS = 5;

    private Constants() {}
}
