namespace SurveyFit.IO;

/// <summary>Finds what a mistyped name was meant to be.</summary>
internal static class Spelling
{
    public static string Nearest(string typed, IEnumerable<string> known) =>
        known.MinBy(name => Distance(typed.ToLowerInvariant(), name) - (name.Contains(typed, StringComparison.OrdinalIgnoreCase) ? name.Length - 2 : 0))!;

    private static int Distance(string a, string b)
    {
        var row = Enumerable.Range(0, b.Length + 1).ToArray();
        foreach (var letter in a)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (letter == b[j - 1] ? 0 : 1)));
            }
        }

        return row[^1];
    }
}
