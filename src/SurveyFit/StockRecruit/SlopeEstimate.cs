namespace SurveyFit.StockRecruit;

/// <summary>A fit with its limits at one level, and its Akaike weight among the curves fitted to the same pairs.</summary>
internal sealed record SlopeEstimate(StockRecruitFit Fit, ConfidenceLimits Limits, ConfidenceLimits AdjustedLimits, double? WaldUpper, double? Weight);
