namespace SurveyFit.IO.Tables;

/// <summary>Counts the rows that share a fault, and remembers where the first few stand.</summary>
internal sealed class Tally
{
    private const int Remembered = 5;
    private readonly List<long> lines = [];

    public long Count { get; private set; }

    public long LastLine { get; private set; }

    public void Add(long line)
    {
        LastLine = line;
        if (++Count <= Remembered)
        {
            lines.Add(line);
        }
    }

    public override string ToString() =>
        $"{Phrase.Count(Count, "row")} ({(Count == 1 ? "line" : "lines")} {string.Join(", ", lines.Select(line => Invariant($"{line}")))}{(Count > Remembered ? ", …" : "")})";
}
