using SurveyFit.Assessments;
using SurveyFit.Productivity;
using SurveyFit.Reporting.Figures;

namespace SurveyFit.Reporting.Reports;

/// <summary>The report of <c>intrinsic</c>.</summary>
internal static class IntrinsicReport
{
    private const string Title = "From observed growth to r_intrinsic";
    private const string Caption = "From growth under fishing (r_achieved) to growth without it (r_conditional), and at zero abundance (r_intrinsic), per year.";
    private static readonly string[] Brief = ["group", "first_year", "last_year", "r_achieved", "f", "early_life_product", "r_conditional", "index", "virgin_index", "r_intrinsic"];

    public static Report Of(IReadOnlyList<IntrinsicEstimate> estimates, IEnumerable<Notice> notices) =>
        new(Title, ReportTable.Of("intrinsic", Caption, estimates, Columns<IntrinsicEstimate>(estimate => estimate)) with { Brief = [.. Brief, .. estimates[0].FirstYearSurvival is null ? Array.Empty<string>() : ["s0"]] })
        {
            Notices = [.. notices.Concat(estimates.SelectMany(estimate => estimate.Notices())).Distinct()],
            Figures = () => estimates[0].IntrinsicRate is null
                ? []
                : [ExtrapolationFigure.FromVirgin([.. estimates.Select(estimate => (Invariant($"F={estimate.FishingMortality:0.####}"), estimate))], Words.UnknownUnit)],
        };

    public static ReportTable Table(IEnumerable<TrendScenario> scenarios) => ReportTable.Of(
        "intrinsic",
        Caption,
        scenarios,
        [
            ("group", row => row.Group),
            ("first_year", row => row.Segment.Years.First),
            ("last_year", row => row.Segment.Years.Last),
            .. Columns<TrendScenario>(row => row.Estimate),
            ("r_conditional_lower", row => row.ConditionalLimits.Lower),
            ("r_conditional_upper", row => row.ConditionalLimits.Upper),
            ("r_intrinsic_lower", row => row.IntrinsicLimits.Lower),
            ("r_intrinsic_upper", row => row.IntrinsicLimits.Upper),
        ]) with
    { KeyColumns = 5, Brief = Brief };

    private static List<(string, Func<T, object?>)> Columns<T>(Func<T, IntrinsicEstimate> of) =>
    [
        ("r_achieved", row => of(row).AchievedRate),
        ("f", row => of(row).FishingMortality),
        ("early_life_product", row => of(row).EarlyLifeProduct),
        ("r_conditional", row => of(row).ConditionalRate),
        ("index", row => of(row).Index),
        ("virgin_index", row => of(row).VirginIndex),
        ("r_intrinsic", row => of(row).IntrinsicRate),
        ("lambda_conditional", row => of(row).Lambda),
        ("s0", row => of(row).FirstYearSurvival),
        ("r_conditional_age0_unfished", row => of(row).ConditionalRateAgeZeroUnfished),
        ("r_intrinsic_age0_unfished", row => of(row).AtZeroAbundance(of(row).ConditionalRateAgeZeroUnfished)),
    ];
}
