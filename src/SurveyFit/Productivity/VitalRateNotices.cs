using SurveyFit.LifeHistories;

namespace SurveyFit.Productivity;

/// <summary>What must be said of an r that comes from vital rates alone (Gedamke et al. 2007).</summary>
internal static class VitalRateNotices
{
    public static Notice NotIntrinsic { get; } = Notice.Note(
        "not-intrinsic", "This r is not r_intrinsic: it belongs to the vital rates given, and only those of a severely depleted stock give the maximum rate.");

    public static IEnumerable<Notice> For(LifeHistory life, double? unfishedRate)
    {
        if (unfishedRate < -1e-9)
        {
            yield return DeclinesUnfished(unfishedRate.Value);
        }

        if (life.NaturalMortality[0] < life.AdultMortality * (1 - 1e-9))
        {
            yield return Notice.Warning("s0-infeasible", Invariant($"First-year survival ({life.SurvivalAt(0, 0):0.000}) is above adult survival ({Math.Exp(-life.AdultMortality):0.000}), which is hardly possible. Check natural_mortality."));
        }

        if (life is { EggYears: > 0, EggSurvival: 1 })
        {
            yield return Notice.Warning("eggs-all-hatch", "Every egg is taken to hatch, which makes r too high. Give egg_survival if it is known.");
        }
    }

    public static Notice DeclinesUnfished(double rate) =>
        Notice.Warning("declines-unfished", Invariant($"r is {rate:0.0000} with no fishing, so this population would die out by itself. Its vital rates, or F, are probably wrong."));
}
