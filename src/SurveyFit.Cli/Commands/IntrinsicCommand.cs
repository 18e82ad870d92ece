using SurveyFit.IO;
using SurveyFit.IO.Settings;
using SurveyFit.Productivity;
using SurveyFit.Reporting;
using SurveyFit.Reporting.Reports;

namespace SurveyFit.Cli.Commands;

internal sealed class IntrinsicCommand : ReportCommand
{
    public IntrinsicCommand()
        : base("intrinsic", "Turn observed growth under fishing into r_conditional and r_intrinsic.", "surveyfit intrinsic data/barndoor-skate/life-history.toml --r-achieved 0.36 --f 0.05 --index 0.08 --virgin-index 0.8")
    {
        Input("LIFE", "A life-history or assessment file (TOML).");
        Value("--r-achieved", "X", "The observed growth rate per year.");
        Values("--f", "X", "The fishing mortality under which it was observed.");
        Value("--index", "X", "The index at that time.");
        Value("--virgin-index", "X", "The index of the unfished stock.");
        SharedOptions();
    }

    protected override Report Build(Invocation call)
    {
        ForbidTableOptions(call);
        var (life, notices) = LifeHistoryTable.Read(AssessmentFile.Root(call.Text("LIFE")!, call.Log));
        var rate = call.Number("--r-achieved") ?? throw call.Missing("--r-achieved");
        return IntrinsicReport.Of([.. call.Numbers("--f").Select(f => IntrinsicEstimate.From(life, rate, f, call.Number("--index"), call.Number("--virgin-index")))], notices);
    }
}
