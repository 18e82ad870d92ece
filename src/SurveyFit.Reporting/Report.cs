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

    /// <summary>The files that were read, which no output may replace.</summary>
    internal IReadOnlyList<string> Inputs { get; init; } = [];

    /// <summary>The report of an assessment.</summary>
    public static Report Of(Assessment assessment) => AssessmentReport.Of(assessment);

    /// <summary>Writes the tables, figures and <c>results.json</c> to a folder, whole or not at all.</summary>
    /// <returns>A warning for each file of an earlier run that had to be left in place.</returns>
    public IReadOnlyList<Notice> Save(string directory) => new OutputFolder(directory, Inputs).Replace(ReportFiles.Of(this, new()));
}
