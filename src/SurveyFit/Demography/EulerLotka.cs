using System.Runtime.CompilerServices;

namespace SurveyFit.Demography;

/// <summary>The Euler–Lotka equation, Σ φ(x)·exp(−r·x) = 1, for net fertility φ listed by age x from 0. Age 0 does not breed.</summary>
internal static class EulerLotka
{
    /// <summary>The root r. The log of the sum is convex and falls with r, so Newton's method reaches it from any start.</summary>
    public static double Rate(ReadOnlySpan<double> netFertility, double start)
    {
        var rate = start;
        for (var iteration = 0; iteration < 200; iteration++)
        {
            var (sum, weighted) = Evaluate(netFertility, rate);
            var step = Math.Log(sum) * sum / weighted;
            if (!double.IsFinite(step))
            {
                break;
            }

            rate += step;

            // The error after a step is of the order of its square.
            if (Math.Abs(step) < 1e-8)
            {
                return rate;
            }
        }

        throw new InvalidInputException("These rates leave no breeding females, or more than can be counted; check that mortality and r are instantaneous rates per year.");
    }

    /// <summary>Σ φ·zˣ and Σ x·φ·zˣ at z = exp(−r), by Horner's rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Sum, double Weighted) Evaluate(ReadOnlySpan<double> netFertility, double rate)
    {
        var z = Math.Exp(-rate);
        double sum = 0, derivative = 0;
        for (var age = netFertility.Length - 1; age >= 0; age--)
        {
            derivative = double.MultiplyAddEstimate(derivative, z, sum);
            sum = double.MultiplyAddEstimate(sum, z, netFertility[age]);
        }

        return (sum, derivative * z);
    }
}
