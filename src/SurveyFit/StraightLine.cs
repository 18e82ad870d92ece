using MathNet.Numerics;

namespace SurveyFit;

/// <summary>A least-squares line through three or more points, with its t intervals.</summary>
internal sealed class StraightLine
{
    private readonly int count;
    private readonly double meanX;
    private readonly double spreadX;

    public StraightLine(double[] x, double[] y)
    {
        (count, meanX) = (x.Length, x.Average());
        (Intercept, Slope) = Fit.Line(x, y);
        spreadX = x.Sum(value => Math.Pow(value - meanX, 2));
        ResidualVariance = x.Zip(y, (a, b) => Math.Pow(b - At(a), 2)).Sum() / (count - 2);
    }

    public double Intercept { get; }

    public double Slope { get; }

    public double ResidualVariance { get; }

    public double SlopeError => Math.Sqrt(ResidualVariance / spreadX);

    public double At(double x) => Intercept + (Slope * x);

    public ConfidenceLimits SlopeLimits(double level) => Around(Slope, SlopeError, level);

    /// <summary>The limits of the line itself, not of a new point.</summary>
    public ConfidenceLimits LimitsAt(double x, double level) =>
        Around(At(x), Math.Sqrt(ResidualVariance * ((1.0 / count) + (Math.Pow(x - meanX, 2) / spreadX))), level);

    private ConfidenceLimits Around(double estimate, double error, double level)
    {
        var reach = Quantiles.TwoSidedT(count - 2, level) * error;
        return new(estimate - reach, estimate + reach);
    }
}
