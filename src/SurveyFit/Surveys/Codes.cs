namespace SurveyFit.Surveys;

/// <summary>Codes of strata, species and the like: the same with or without leading zeros, and in any case.</summary>
internal static class Codes
{
    /// <summary>Whole numbers by value, then other codes alphabetically.</summary>
    public static IComparer<string> Order { get; } = Comparer<string>.Create((a, b) =>
        (IsNumber(a), IsNumber(b)) switch
        {
            (true, true) when a.Length != b.Length => a.Length.CompareTo(b.Length),
            (true, false) => -1,
            (false, true) => 1,
            _ => string.CompareOrdinal(a, b),
        });

    /// <summary>One spelling for each code: 01010 and 1010.0 are 1010, and 5z1 is 5Z1.</summary>
    public static string Normalize(string code)
    {
        var text = code.AsSpan().Trim();
        var point = text.IndexOf('.');
        var whole = point > 0 && !text[(point + 1)..].ContainsAnyExcept('0') ? text[..point] : text;
        if (!IsNumber(whole))
        {
            return code.Trim().ToUpperInvariant();
        }

        var digits = whole.TrimStart('0');
        return digits.Length == code.Length ? code : digits.IsEmpty ? "0" : digits.ToString();
    }

    public static bool IsNumber(ReadOnlySpan<char> code) => !code.IsEmpty && !code.ContainsAnyExceptInRange('0', '9');
}
