using SurveyFit.Assessments;
using SurveyFit.Reporting.Figures;
using SurveyFit.Reporting.Reports;
using SurveyFit.Reporting.Writers;

namespace SurveyFit.Reporting;

/// <summary>The result of an analysis as named tables, figures and notices. Every writer renders any report.</summary>
public sealed record Report
{
    internal Report(string title, params IReadOnlyList<ReportTable> tables) => (Title, Tables) = (title, tables);

    internal string Title { get; init; }

    /// <summary>The first is the main one.</summary>
    internal IReadOnlyList<ReportTable> Tables { get; init; }

    /// <summary>Gives the figures. It is a function so that a run with no output folder never loads the drawing library.</summary>
    internal Func<IEnumerable<Figure>> Figures { get; init; } = () => [];

    internal IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>Files for the user to keep and edit, such as a simulated survey. A later run never removes them.</summary>
    internal IReadOnlyList<(string Name, string Text)> Attachments { get; init; } = [];

    internal bool IsSimulated { get; init; }

    /// <summary>Who collected the data.</summary>
    internal string? Source { get; init; }

    /// <summary>Gives the answer in a few plain sentences.</summary>
    internal Func<IEnumerable<string>> Findings { get; init; } = () => [];

    /// <summary>Tables laid out for a reader, each of which stands for the data table of its name in HTML and Markdown.</summary>
    internal IReadOnlyList<ReportTable> LaidOut { get; init; } = [];

    /// <summary>What the report was made from. No output may replace one of its files.</summary>
    internal Provenance Provenance { get; init; } = Provenance.None;

    /// <summary>The report of an assessment.</summary>
    public static Report Of(Assessment assessment) => AssessmentReport.Of(assessment);

    /// <summary>Writes the tables, figures, <c>results.json</c>, <c>tables.xlsx</c> and <c>report.html</c> to a folder, whole or not at all.</summary>
    /// <returns>A warning for each file of an earlier run that had to be left in place.</returns>
    public IReadOnlyList<Notice> Save(string directory, FigureOptions? figures = null) =>
        new OutputFolder(directory, Provenance.Files).Replace(ReportFiles.Of(this, figures ?? new(), new()));
}
