namespace SurveyFit.Surveys;

/// <summary>One year of a series. Zero is an observation; null is none.</summary>
/// <param name="Year">The year.</param>
/// <param name="Value">The index, or null when it is missing.</param>
/// <param name="StandardError">Its standard error, where known.</param>
public readonly record struct AnnualValue(int Year, double? Value, double? StandardError = null)
{
    /// <summary>The survey's variance of ln(value), taken as lognormal; 0 where it is not known.</summary>
    internal double LogVariance => StandardError / Value is { } cv && Value > 0 ? Math.Log(1 + (cv * cv)) : 0;
}
