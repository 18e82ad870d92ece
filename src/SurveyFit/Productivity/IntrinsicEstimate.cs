using SurveyFit.Demography;
using SurveyFit.LifeHistories;

namespace SurveyFit.Productivity;

/// <summary>r_achieved → early-life product → r_conditional → r_intrinsic (Gedamke et al. 2009).</summary>
public sealed class IntrinsicEstimate
{
    private readonly LifeHistory life;

    private IntrinsicEstimate(LifeHistory life, double achievedRate, double fishingMortality, double? index, double? virginIndex)
    {
        var model = LeslieModel.For(life);
        (this.life, AchievedRate, FishingMortality, Index, VirginIndex) = (life, achievedRate, fishingMortality, index, virginIndex);
        EarlyLifeProduct = model.EarlyLifeProduct(achievedRate, fishingMortality);
        ConditionalRate = model.GrowthRate(EarlyLifeProduct, fishingMortality: 0);
        IntrinsicRate = AtZeroAbundance(ConditionalRate);
    }

    /// <summary>The observed growth rate (r_achieved).</summary>
    public double AchievedRate { get; }

    /// <summary>The fishing mortality under which it was observed (F).</summary>
    public double FishingMortality { get; }

    /// <summary>Fecundity × egg survival × first-year survival (P).</summary>
    public double EarlyLifeProduct { get; }

    /// <summary>r with the same P and no fishing (r_conditional).</summary>
    public double ConditionalRate { get; }

    /// <summary>The index at which the growth was observed (I).</summary>
    public double? Index { get; }

    /// <summary>The index of the unfished stock (I_K).</summary>
    public double? VirginIndex { get; }

    /// <summary>r at zero abundance (r_intrinsic), where both indices are known.</summary>
    public double? IntrinsicRate { get; }

    /// <summary>r_conditional with the fishing of age 0, which P absorbs, taken out as well.</summary>
    internal double ConditionalRateAgeZeroUnfished =>
        LeslieModel.For(life).GrowthRate(EarlyLifeProduct * Math.Exp(FishingMortality * life.Selectivity[0]), fishingMortality: 0);

    /// <summary>The dominant eigenvalue of the unfished matrix, whose log is r_conditional.</summary>
    internal double Lambda => LeslieModel.For(life).Matrix(EarlyLifeProduct, fishingMortality: 0).DominantEigenvalue();

    /// <summary>The first-year survival that P implies, where fecundity is known. For an egg layer it includes egg survival.</summary>
    internal double? FirstYearSurvival => EarlyLifeProduct / life.Fecundity;

    /// <summary>Runs the chain. Without both indices it ends at r_conditional.</summary>
    public static IntrinsicEstimate From(LifeHistory life, double achievedRate, double fishingMortality, double? index = null, double? virginIndex = null) =>
        new(life, achievedRate, fishingMortality, index, virginIndex);

    internal double? AtZeroAbundance(double conditionalRate) =>
        (Index, VirginIndex) is ({ } index, { } virgin) ? Extrapolation.FromVirginIndex(conditionalRate, index, virgin) : null;

    internal IEnumerable<Notice> Notices()
    {
        if (FishingMortality * life.Selectivity[0] > 0)
        {
            yield return Notice.Warning("age-zero-fished", Invariant($"Age 0 is fished, but the early-life product absorbs all mortality before age 1, so r_conditional ({ConditionalRate:0.000}) still bears that fishing. Without it r is {ConditionalRateAgeZeroUnfished:0.000} (r_conditional_age0_unfished). Start selectivity with 0 if age 0 is not caught."));
        }

        if (ConditionalRate < 0)
        {
            yield return Notice.Warning("declines-unfished", Invariant($"r_conditional is {ConditionalRate:0.000}: the stock would decline with no fishing. F or M is probably too low, and an r_intrinsic from it has no meaning."));
        }

        if (Index / VirginIndex > 0.5)
        {
            yield return Notice.Warning("long-extrapolation", Invariant($"The index is {Index / VirginIndex * 100:0}% of the virgin index, so r_intrinsic rests mostly on the virgin index and on a straight line."));
        }

        var ceiling = life.EggYears == 0 ? Math.Exp(-life.AdultMortality) : 1;
        if (FirstYearSurvival > ceiling)
        {
            yield return Notice.Warning("s0-infeasible", Invariant($"This growth needs a first-year survival of {FirstYearSurvival:0.000}, above {(life.EggYears == 0 ? "adult survival" : "certain survival")} ({ceiling:0.000}). Check fecundity, F and r_achieved."));
        }
    }
}
