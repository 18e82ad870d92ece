using SurveyFit.Productivity;
using SurveyFit.StockRecruit;

namespace SurveyFit.Assessments;

/// <summary>A slope and each of its four limits, converted. What the fit does not give is null.</summary>
internal sealed class ConvertedSlope(string group, SlopeEstimate estimate, SlopeConverter converter)
{
    public string Group { get; } = group;

    public SlopeEstimate Estimate { get; } = estimate;

    public SlopeConversion? Best { get; } = converter.Convert(estimate.Fit.SlopeAtOrigin);

    public SlopeConversion? Lower { get; } = converter.Convert(estimate.Limits.Lower);

    public SlopeConversion? Upper { get; } = converter.Convert(estimate.Limits.Upper);

    public SlopeConversion? AdjustedLower { get; } = converter.Convert(estimate.AdjustedLimits.Lower);

    public SlopeConversion? AdjustedUpper { get; } = converter.Convert(estimate.AdjustedLimits.Upper);
}
