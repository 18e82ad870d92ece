namespace SurveyFit.IO.Surveys;

/// <summary>The running sums of one species in one tow.</summary>
internal sealed class TowCatch(int lengthClasses)
{
    /// <summary>More distinct rows than a tow has lengths and sexes. The cap keeps memory in step with tows, not rows.</summary>
    private const int RowsRemembered = 2048;

    private readonly List<ulong> rowsSeen = [];
    private readonly List<(string? Sex, double Total)> totalsTaken = [];

    /// <summary>The sum of the totals that the files state.</summary>
    public double StatedTotal { get; set; }

    /// <summary>The sum of the numbers at length, those with no length included.</summary>
    public double Measured { get; set; }

    public double[] Classes { get; } = lengthClasses == 0 ? [] : new double[lengthClasses];

    /// <summary>Whether a file has a total for this catch, even a missing one. If none has, the total is the sum of the lengths.</summary>
    public bool HasTotalRow { get; set; }

    public double Total => HasTotalRow ? StatedTotal : Measured;

    public bool IsRepeat(ulong fingerprint)
    {
        var isRepeat = rowsSeen.Contains(fingerprint);
        if (!isRepeat && rowsSeen.Count < RowsRemembered)
        {
            rowsSeen.Add(fingerprint);
        }

        return isRepeat;
    }

    /// <summary>Takes a total that stands on every row of its sex once, and gives the total first seen for that sex.</summary>
    public double TakeOnce(string? sex, double total)
    {
        foreach (var taken in totalsTaken)
        {
            if (taken.Sex == sex)
            {
                return taken.Total;
            }
        }

        totalsTaken.Add((sex, total));
        StatedTotal += total;
        return total;
    }
}
