using SurveyFit.Surveys;

namespace SurveyFit.StockRecruit;

/// <summary>The chosen curves fitted to the pairs of one season or stock.</summary>
internal sealed record StockRecruitAnalysis(AbundanceIndex Index, SpawnerRecruitPairs Pairs, IReadOnlyList<SlopeEstimate> Estimates)
{
    public string Group => Index.Group;

    public static StockRecruitAnalysis Of(AbundanceIndex index, int lagYears, IReadOnlyList<RecruitmentCurve> curves, double level)
    {
        var pairs = SpawnerRecruitPairs.Lagged(index[AbundanceIndex.Spawners], index[AbundanceIndex.Recruits], lagYears);
        var fits = curves.Select(curve => StockRecruitFit.Of(pairs, curve)).ToList();
        var leastAicc = fits.Min(fit => fit.Aicc);
        double? Support(StockRecruitFit fit) => leastAicc - fit.Aicc is { } gap ? Math.Exp(gap / 2) : null;

        return new(index, pairs, fits.ConvertAll(fit => new SlopeEstimate(
            fit,
            fit.ProfileSlope(level),
            fit.ProfileSlopeAdjusted(level),
            fit.SlopeAtOrigin + (Quantiles.TwoSidedNormal(level) * fit.SlopeStandardError),
            Support(fit) / fits.Sum(Support))));
    }
}
