using SurveyFit.Reporting.Figures;
using SurveyFit.Surveys;

namespace SurveyFit.Reporting.Reports;

/// <summary>The report of <c>trend</c>.</summary>
internal static class TrendReport
{
    public static Report Of(IReadOnlyList<TrendAnalysis> analyses, double level, IReadOnlyList<Notice> notices, FigureChoice choice) =>
        new("Trends", Table(analyses, level))
        {
            Notices = [.. notices, .. TrendAnalysis.Notices(analyses), .. choice.Notices([.. analyses.Select(analysis => analysis.Group)])],
            Figures = () => Figures(choice.Among(analyses, analysis => analysis.Group), Words.UnknownUnit),
        };

    public static ReportTable Table(IReadOnlyList<TrendAnalysis> analyses, double level) => ReportTable.Of(
        "trends",
        $"The slope of ln(index) on year in each segment (r_achieved, per year), with {Phrase.Percent(level)} t limits.",
        analyses.SelectMany(analysis => analysis.Segments.Select(segment => (analysis.Group, Segment: segment))),
        ("group", row => row.Group),
        ("first_year", row => row.Segment.Years.First),
        ("last_year", row => row.Segment.Years.Last),
        ("n", row => row.Segment.Count),
        ("zero_years", row => row.Segment.ZeroYears.Count),
        ("r_achieved", row => row.Segment.AchievedRate),
        ("se", row => row.Segment.StandardError),
        ("lower", row => row.Segment.Limits(level).Lower),
        ("upper", row => row.Segment.Limits(level).Upper),
        ("mean_index", row => row.Segment.MeanIndex),
        ("status", row => row.Segment.AchievedRate is null ? "too-few-years" : "ok"));

    public static IEnumerable<Figure> Figures(IEnumerable<TrendAnalysis> analyses, string unit) =>
        analyses.Where(analysis => analysis.Series.Any(year => year.Value > 0)).Select(analysis => TrendFigure.Of(analysis, unit));
}
