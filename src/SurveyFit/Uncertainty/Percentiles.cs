using MathNet.Numerics.Statistics;

namespace SurveyFit.Uncertainty;

/// <summary>The median and limits of a set of draws. An infinite draw keeps its rank, and a percentile that lands on one does not exist.</summary>
internal readonly record struct Percentiles(double? Median, ConfidenceLimits Limits)
{
    /// <summary>Reorders the values. Each percentile is one of them: the nearest in rank.</summary>
    public static Percentiles Of(double[] values, double level, double? lowerShare = null)
    {
        double? At(double share) =>
            values.Length > 0 && ArrayStatistics.OrderStatisticInplace(values, 1 + (int)Math.Round(share * (values.Length - 1))) is var value && double.IsFinite(value) ? value : null;

        return new(At(0.5), new(At(lowerShare ?? ((1 - level) / 2)), At((1 + level) / 2)));
    }
}
