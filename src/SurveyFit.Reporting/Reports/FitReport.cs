using SurveyFit.Reporting.Figures;
using SurveyFit.StockRecruit;

namespace SurveyFit.Reporting.Reports;

/// <summary>The report of <c>fit</c>.</summary>
internal static class FitReport
{
    public static Report Of(IReadOnlyList<StockRecruitAnalysis> analyses, double level, IReadOnlyList<Notice> notices, FigureChoice choice) =>
        new("Stock–recruit fits", [Fits(analyses, level), Pairs(analyses), .. DiagnosticTables.Of(analyses, [.. choice.Among(analyses, analysis => analysis.Group)], level)])
        {
            Notices = [.. notices, .. FitNotices.For(analyses), .. choice.Notices([.. analyses.Select(analysis => analysis.Group)])],
            Figures = () => Figures(choice.Among(analyses, analysis => analysis.Group), level, Words.UnknownUnit)
                .Concat(choice.Among(analyses, analysis => analysis.Group).Where(analysis => analysis.Pairs.Used.Count >= StockRecruitFit.LeastPairs).Select(analysis => SensitivityFigures.Lag(analysis, level))),
        };

    public static ReportTable Fits(IReadOnlyList<StockRecruitAnalysis> analyses, double level) => ReportTable.Of(
        "fits",
        $"The slope at the origin (alpha, recruits per spawner) of each curve, with {Phrase.Percent(level)} profile limits.",
        analyses.SelectMany(analysis => analysis.Estimates.Select(estimate => (Analysis: analysis, Estimate: estimate, estimate.Fit))),
        ("group", row => row.Analysis.Group),
        ("model", row => row.Fit.Curve.Name),
        ("n", row => row.Fit.Count),
        ("status", row => row.Fit.Status),
        ("alpha", row => row.Fit.SlopeAtOrigin),
        ("alpha_se", row => row.Fit.SlopeStandardError),
        ("alpha_lower", row => row.Estimate.Limits.Lower),
        ("alpha_upper", row => row.Estimate.Limits.Upper),
        ("alpha_lower_adjusted", row => row.Estimate.AdjustedLimits.Lower),
        ("alpha_upper_adjusted", row => row.Estimate.AdjustedLimits.Upper),
        ("alpha_wald_upper", row => row.Estimate.WaldUpper),
        ("beta", row => row.Fit.Beta),
        ("k", row => row.Fit.HalfSaturation),
        ("sigma", row => row.Fit.Sigma),
        ("log_likelihood", row => row.Fit.LogLikelihood),
        ("aicc", row => row.Fit.Aicc),
        ("weight", row => row.Estimate.Weight),
        ("lag", row => row.Analysis.HasLag ? row.Analysis.Pairs.LagYears : null));

    public static ReportTable Pairs(IReadOnlyList<StockRecruitAnalysis> analyses) => ReportTable.Of(
        "pairs",
        "Spawners matched with their recruits by year, and why any pair is left out.",
        analyses.SelectMany(analysis => analysis.Pairs.All.Select(pair => (analysis.Group, Pair: pair))),
        ("group", row => row.Group),
        ("spawner_year", row => row.Pair.SpawnerYear),
        ("recruit_year", row => row.Pair.RecruitYear),
        ("spawners", row => row.Pair.Spawners),
        ("recruits", row => row.Pair.Recruits),
        ("used", row => row.Pair.IsUsed),
        ("reason", row => row.Pair.Reason));

    public static IEnumerable<Figure> Figures(IEnumerable<StockRecruitAnalysis> analyses, double level, string unit)
    {
        foreach (var analysis in analyses.Where(analysis => analysis.Pairs.Used.Count > 0))
        {
            yield return PairsFigure.Of(analysis, unit, level);
            if (analysis.Estimates.Any(estimate => estimate.Limits.Lower is not null))
            {
                yield return ProfileFigure.Of(analysis, level);
                yield return DiagnosticsFigure.Of(analysis, unit);
            }
        }
    }
}
