<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.amsp.workbench.views">
    <view id="welcome" name="Welcome" place="centre" key="M1+1" help="workbench.md#ten-minutes-with-an-example"
        class="org.amsp.workbench.internal.views.WelcomeView$Factory" icon="platform:/plugin/org.amsp.workbench.widgets/icons/studio.svg"/>
    <view id="solve" name="Solve" place="left" key="M1+2" help="workbench.md#the-options-of-a-solve"
        class="org.amsp.workbench.internal.views.SolveView$Factory" icon="platform:/plugin/org.amsp.workbench.widgets/icons/solve.svg"/>
    <view id="schedule" name="Schedule" place="right" key="M1+3" help="workbench.md#views"
        class="org.amsp.workbench.internal.views.ScheduleView$Factory" icon="platform:/plugin/org.amsp.workbench.widgets/icons/schedule.svg"/>
    <view id="plan" name="Plan" place="right" key="M1+M2+1" help="workbench.md#results"
        class="org.amsp.workbench.internal.views.results.PlanView" icon="platform:/plugin/org.amsp.workbench.widgets/icons/plan.svg"/>
    <view id="policy" name="Policy" place="right" key="M1+M2+2" help="workbench.md#results"
        class="org.amsp.workbench.internal.views.results.PolicyView" icon="platform:/plugin/org.amsp.workbench.widgets/icons/table.svg"/>
    <view id="costs" name="Costs" place="right" key="M1+M2+3" help="workbench.md#results"
        class="org.amsp.workbench.internal.views.results.CostsView" icon="platform:/plugin/org.amsp.workbench.widgets/icons/costs.svg"/>
    <view id="evidence" name="Evidence" place="right" key="M1+M2+4" help="workbench.md#evidence"
        class="org.amsp.workbench.internal.views.results.EvidenceView" icon="platform:/plugin/org.amsp.workbench.widgets/icons/evidence.svg"/>
    <view id="conflict" name="Conflict" place="right" key="M1+M2+5" help="workbench.md#when-there-is-no-plan"
        class="org.amsp.workbench.internal.views.results.ConflictView" icon="platform:/plugin/org.amsp.workbench.widgets/icons/conflict.svg"/>
    <view id="charts" name="Charts" place="bottom-right" key="M1+4" help="workbench.md#views"
        class="org.amsp.workbench.internal.views.ChartsView$Factory" icon="platform:/plugin/org.amsp.workbench.widgets/icons/sweep.svg"/>
    <view id="node" name="Node" place="bottom-left" key="M1+5" help="workbench.md#views"
        class="org.amsp.workbench.internal.views.NodeView$Factory" icon="platform:/plugin/org.amsp.workbench.widgets/icons/node.svg"/>
    <view id="outline" name="Outline" place="bottom-left" key="M1+L" help="workbench.md#the-models-text"
        class="org.amsp.workbench.internal.views.OutlineView" icon="platform:/plugin/org.amsp.workbench.widgets/icons/outline.svg"/>
    <view id="runs" name="Runs" place="bottom" key="M1+6" help="workbench.md#runs"
        class="org.amsp.workbench.internal.views.RunsView$Factory" icon="platform:/plugin/org.amsp.workbench.widgets/icons/table.svg"/>
    <view id="compare" name="Compare" place="bottom" key="M1+7" help="workbench.md#compare"
        class="org.amsp.workbench.internal.views.CompareView$Factory" icon="platform:/plugin/org.amsp.workbench.widgets/icons/compare.svg"/>
    <view id="progress" name="Progress" place="bottom" key="M1+8" help="method.md"
        class="org.amsp.workbench.internal.views.ProgressView$Factory" icon="platform:/plugin/org.amsp.workbench.widgets/icons/progress.svg"/>
    <view id="problems" name="Problems" place="bottom" key="M1+9" help="tables.md"
        class="org.amsp.workbench.internal.views.ProblemsView$Factory" icon="platform:/plugin/org.amsp.workbench.widgets/icons/problems.svg"/>
  </extension>
</plugin>
