namespace SurveyFit;

/// <summary>Pieces of messages that read the same in any locale.</summary>
internal static class Phrase
{
    public static string Count(long count, string noun, string? plural = null) =>
        Invariant($"{count:N0} {(count == 1 ? noun : plural ?? noun + "s")}");

    /// <summary>The first few items, and how many more there are.</summary>
    public static string List(IEnumerable<string> items, int most = 12)
    {
        var all = items.ToList();
        return all.Count == 0 ? "none"
            : all.Count <= most ? string.Join(", ", all)
            : Invariant($"{string.Join(", ", all.Take(most))} and {all.Count - most} more");
    }

    /// <summary>Years with their runs joined: 1974, 1977-1978.</summary>
    public static string Years(IEnumerable<int> years) =>
        List(years.Distinct().Order()
            .Select((year, place) => (year, run: year - place))
            .GroupBy(item => item.run, item => item.year)
            .Select(run => new Surveys.YearRange(run.First(), run.Last()).ToString()));

    /// <summary>The name of a choice in options and tables: SlopeUnidentified is slope-unidentified.</summary>
    public static string Name(Enum choice) =>
        string.Concat(choice.ToString().Select((letter, i) => char.IsUpper(letter) && i > 0 ? $"-{letter}" : $"{letter}")).ToLowerInvariant();

    /// <summary>A thing with the name of its season or stock before it, if the data are split into any.</summary>
    public static string In(string group, object thing) => group == Surveys.AbundanceIndex.WholeGroup ? $"{thing}" : $"{group} {thing}";

    public static string Percent(double share) => Invariant($"{share * 100:0.##}%");
}
