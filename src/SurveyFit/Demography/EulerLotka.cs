namespace SurveyFit.Demography;

/// <summary>The Euler–Lotka equation, Σ φ(x)·exp(−r·x) = 1, for net fertility φ listed by age x from 0. Age 0 does not breed.</summary>
internal static class EulerLotka
{
    /// <summary>The root r. The log of the sum is convex and falls with r, so Newton's method reaches it from any start.</summary>
    public static double Rate(ReadOnlySpan<double> netFertility)
    {
        var rate = 0.0;
        for (var iteration = 0; iteration < 200; iteration++)
        {
            var (sum, weighted) = Evaluate(netFertility, rate);
            var step = Math.Log(sum) * sum / weighted;
            if (!double.IsFinite(step))
            {
                break;
            }

            rate += step;
            if (Math.Abs(step) < 1e-10)
            {
                return rate;
            }
        }

        throw new InvalidInputException("These rates leave no breeding females, or more than can be counted; check that mortality and r are instantaneous rates per year.");
    }

    /// <summary>Σ φ·zˣ and Σ x·φ·zˣ at z = exp(−r), by Horner's rule.</summary>
    public static (double Sum, double Weighted) Evaluate(ReadOnlySpan<double> netFertility, double rate)
    {
        var z = Math.Exp(-rate);
        double sum = 0, derivative = 0;
        for (var age = netFertility.Length - 1; age >= 0; age--)
        {
            derivative = (derivative * z) + sum;
            sum = (sum * z) + netFertility[age];
        }

        return (sum, derivative * z);
    }
}
