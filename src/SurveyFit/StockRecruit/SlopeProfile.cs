namespace SurveyFit.StockRecruit;

/// <summary>The profile likelihood of the slope at the origin, α.</summary>
/// <param name="search">The search over the density parameter.</param>
/// <param name="count">The number of pairs.</param>
/// <param name="bestVariance">σ² at the maximum of the likelihood.</param>
/// <param name="flatVariance">σ² of constant recruitment, for a curve that tends to it.</param>
internal sealed class SlopeProfile(DensitySearch search, int count, double bestVariance, double? flatVariance)
{
    /// <summary>Twice the drop in profile log-likelihood at α.</summary>
    public double Deviance(double slope)
    {
        var logSlope = Math.Log(slope);

        // The best σ² is 2(√(1 + q) − 1) for the mean square q, written so that a tiny q does not cancel.
        (double Variance, double Residual) Best(ResidualMoments at)
        {
            var square = at.Variance + Math.Pow(at.Mean - logSlope, 2);
            var variance = 2 * square / (Math.Sqrt(1 + square) + 1);
            return (variance, at.Mean - logSlope + (variance / 2));
        }

        var least = search.Minima(at => Best(at).Residual).Append(search.Origin).Append(search.FarEnd)
            .Select(Best).Min(best => Math.Log(best.Variance / bestVariance) + best.Residual);
        return Math.Max(0, count * least);
    }

    /// <summary>
    /// The least and greatest α whose deviance is within the cut-off. Each d allows an interval of α, and the limits
    /// are the extremes of those intervals, so they enclose every mode of the likelihood.
    /// </summary>
    public ConfidenceLimits Limits(double cutOff)
    {
        var greatestVariance = bestVariance * Math.Exp(cutOff / count);
        var isOpen = flatVariance <= greatestVariance || search.FarEnd.Variance <= greatestVariance;
        return new(Limit(greatestVariance, side: 1), isOpen ? null : Limit(greatestVariance, side: -1));
    }

    /// <summary>The curves on the edge of the confidence region: for each of many d, its least and greatest ln α.</summary>
    public List<(double Density, double Least, double Greatest)> Edge(double cutOff)
    {
        var greatestVariance = bestVariance * Math.Exp(cutOff / count);
        return [.. search.Within(greatestVariance).Select(at => (at.Density, EdgeLogSlope(at, greatestVariance, 1), EdgeLogSlope(at, greatestVariance, -1)))];
    }

    private static double EdgeLogSlope(ResidualMoments at, double greatestVariance, int side)
    {
        var residual = EdgeResidual(at.Variance, greatestVariance, side);
        return at.Mean - residual + ((at.Variance + (residual * residual)) / (2 * (1 + residual)));
    }

    private double? Limit(double greatestVariance, int side)
    {
        var logSlopes = search.Minima(at => EdgeResidual(at.Variance, greatestVariance, side)).Append(search.Origin)
            .Where(at => at.Variance <= greatestVariance)
            .Select(at => (double?)EdgeLogSlope(at, greatestVariance, side));
        return (side > 0 ? logSlopes.Min() : logSlopes.Max()) is { } log && double.IsNormal(Math.Exp(log)) ? Math.Exp(log) : null;
    }

    /// <summary>
    /// The mean residual ρ at the edge of the confidence region for one d, or 0 outside the region. There
    /// σ² = (v + ρ²)/(1 + ρ), and the deviance reaches the cut-off where ln(1 + ρ²/v) + ρ − ln(1 + ρ) = ln(v_max/v).
    /// </summary>
    private static double EdgeResidual(double variance, double greatestVariance, int side)
    {
        if (variance >= greatestVariance)
        {
            return 0;
        }

        var bound = side * Math.Sqrt(greatestVariance - variance) * (1 + 1e-6);
        bound = Math.Max(bound, -1 + 1e-15);
        double Excess(double share)
        {
            var residual = share * bound;
            return Math.Log((variance + (residual * residual)) / (greatestVariance * (1 + residual))) + residual;
        }

        return Excess(0) >= 0 ? 0 : Excess(1) <= 0 ? bound : bound * Solver.Root(Excess, 0, 1);
    }
}
