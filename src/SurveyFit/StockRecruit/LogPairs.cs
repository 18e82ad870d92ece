using MathNet.Numerics.Statistics;
using SurveyFit.Surveys;

namespace SurveyFit.StockRecruit;

/// <summary>The used pairs as a fit needs them. Spawners are scaled to a largest value of 1, so that units cannot steer the search.</summary>
internal sealed class LogPairs
{
    public LogPairs(IReadOnlyList<SpawnerRecruitPair> used)
    {
        SpawnerScale = used.Max(pair => pair.Spawners!.Value);
        Spawners = [.. used.Select(pair => pair.Spawners!.Value / SpawnerScale)];
        LogRatios = [.. used.Select(pair => Math.Log(pair.Recruits!.Value) - Math.Log(pair.Spawners!.Value))];
        double[] logRecruits = [.. used.Select(pair => Math.Log(pair.Recruits!.Value))];
        (MeanLogRecruits, FlatVariance) = (logRecruits.Average(), ArrayStatistics.PopulationVariance(logRecruits));
    }

    public int Count => Spawners.Length;

    public double SpawnerScale { get; }

    public double[] Spawners { get; }

    /// <summary>y = ln(R/S), in the user's units.</summary>
    public double[] LogRatios { get; }

    public double MeanLogRecruits { get; }

    /// <summary>The variance of ln R: the σ² of constant recruitment.</summary>
    public double FlatVariance { get; }
}
