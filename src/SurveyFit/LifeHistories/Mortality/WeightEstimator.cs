using System.Runtime.CompilerServices;
using static SurveyFit.LifeHistories.Trait;

namespace SurveyFit.LifeHistories.Mortality;

/// <summary>M = scale·W^power, for the weight W = a·Lᵇ at the von Bertalanffy length of each age.</summary>
internal sealed class WeightEstimator(string name, double scale, double power) : MortalityEstimator(name, GrowthLinf, GrowthK, GrowthT0, WeightA, WeightB)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private protected override AgeSchedule Compute(ReadOnlySpan<double> inputs, MortalityTraits traits)
    {
        var (limit, k, t0, a, b) = (inputs[0], inputs[1], RequireNegative(inputs[2]), inputs[3], inputs[4]);
        var (logScale, yearly, toGrow) = (Math.Log(scale) + (power * Math.Log(a)), Math.Exp(-k), Math.Exp(k * t0));
        var mortality = new double[traits.LastAge + 1];
        for (var age = 0; age < mortality.Length; age++, toGrow *= yearly)
        {
            mortality[age] = limit * (1 - toGrow);
        }

        // In place: length, its log, ln M, and M.
        Lanes.Log(mortality);
        foreach (ref var value in mortality.AsSpan())
        {
            value = logScale + (b * power * value);
        }

        Lanes.Exp(mortality);
        return new(mortality);
    }

    // A fish of length L cm weighs near 0.01·L³ g, from 0.001 for an eel to 0.05 for a ray by disc width.
    internal override Notice? Caution(MortalityTraits traits) =>
        traits.WeightCoefficient * Math.Pow(traits.AsymptoticLength!.Value, traits.WeightExponent!.Value - 3) is < 2e-4 or > 0.5
            ? Notice.Warning("weight-unit", "The length–weight relation gives a weight that no fish of that length has. Check weight_unit, and that lengths are in cm.")
            : null;
}
