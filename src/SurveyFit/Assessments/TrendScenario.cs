using SurveyFit.Productivity;
using SurveyFit.Surveys;

namespace SurveyFit.Assessments;

/// <summary>One segment under one F, with the t limits of its slope carried through. The life history, F and both indices are taken as exact.</summary>
internal sealed record TrendScenario(string Group, TrendSegment Segment, IntrinsicEstimate Estimate, ConfidenceLimits ConditionalLimits)
{
    public string Basis => Invariant($"{Segment.Years} F={Estimate.FishingMortality:0.####}");

    public ConfidenceLimits IntrinsicLimits => ConditionalLimits.Through(rate => Estimate.AtZeroAbundance(rate)!.Value);
}
