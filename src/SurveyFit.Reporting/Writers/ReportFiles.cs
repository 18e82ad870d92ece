using System.Text;
using SurveyFit.Reporting.Figures;

namespace SurveyFit.Reporting.Writers;

/// <summary>The files of a report. All are made in memory first, so a failure writes nothing.</summary>
internal static class ReportFiles
{
    public static List<OutputFile> Of(Report report, Workers workers)
    {
        var figures = report.Figures().ToList();
        var names = FileNames.Distinct(figures.Select(figure => figure.Name));
        var images = (workers with { Threads = 1 }).Map(figures.Count, i => FigureRenderer.Png(figures[i], report));
        return
        [
            .. report.Attachments.Select(file => Text(file.Name, file.Text) with { IsAttachment = true }),
            .. report.Tables.Select(table => Text($"tables/{table.Name}.csv", CsvOutput.Text(table))),
            .. names.Select((name, i) => new OutputFile($"figures/{name}.png", images[i])),
            Text("results.json", JsonOutput.Text(report)),
        ];
    }

    private static OutputFile Text(string name, string text) => new(name, Encoding.UTF8.GetBytes(text));
}
