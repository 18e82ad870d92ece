namespace SurveyFit.Reporting.Writers;

/// <summary>Rounded, aligned tables for a terminal.</summary>
internal static class TextOutput
{
    private const int Width = 160;
    private const int LongestSupportingTable = 40;

    public static void Write(Report report, TextWriter output)
    {
        var unshown = report.Tables.Skip(1).Where(table => table.IsDetail || table.RowCount is 0 or > LongestSupportingTable).ToList();
        foreach (var (place, table) in report.Tables.Except(unshown).Index())
        {
            output.Write($"{(place > 0 ? "\n" : "")}{table.Name}: {(report.IsSimulated ? "Simulated data. " : "")}{CellText.Printable(table.Caption)}\n");
            WriteTable(table.Briefly(), output);
            if (table.Columns.Except(table.Briefly().Columns).ToList() is { Count: > 0 } hidden)
            {
                output.Write($"Also in CSV and JSON: {string.Join(", ", hidden)}.\n");
            }
        }

        if (unshown.Count > 0)
        {
            output.Write($"\nAlso with --format json or --out DIR: {string.Join(", ", unshown.Select(table => table.Name))}.\n");
        }
    }

    public static void WriteNotices(IEnumerable<Notice> notices, TextWriter output)
    {
        // Warnings come last, where a terminal leaves them in view.
        foreach (var notice in notices.OrderBy(notice => notice.IsWarning))
        {
            output.Write($"{(notice.IsWarning ? "warning" : "note")} ({notice.Code}): {CellText.Printable(notice.Message)}\n");
        }
    }

    // A table too wide for the screen goes on in further blocks, each led by the columns that name its rows.
    private static void WriteTable(ReportTable table, TextWriter output)
    {
        var columns = table.Columns.Select((name, i) => Aligned(name, [.. table.Column(i)])).ToList();
        var leading = columns.Take(table.RowCount == 1 ? 0 : table.KeyColumns).ToList();
        for (var next = leading.Count; next < columns.Count;)
        {
            var block = new List<string[]>(leading);
            output.Write(next > leading.Count ? "\n" : "");
            do
            {
                block.Add(columns[next++]);
            }
            while (next < columns.Count && block.Sum(column => column[0].Length + 2) + columns[next][0].Length <= Width);

            for (var line = 0; line <= table.RowCount; line++)
            {
                output.Write(string.Join("  ", block.Select(column => column[line])).TrimEnd() + "\n");
            }
        }
    }

    private static string[] Aligned(string name, object?[] cells)
    {
        var isText = name is "note" or "reason" || cells.Any(cell => cell is string or bool);
        string[] texts = [name, .. cells.Select(cell => cell is null && !isText ? "-" : CellText.Rounded(cell))];
        var width = texts.Max(text => text.Length);
        return Array.ConvertAll(texts, text => isText ? text.PadRight(width) : text.PadLeft(width));
    }
}
