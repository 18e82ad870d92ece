namespace SurveyFit.Surveys;

/// <summary>One year of a series. Zero is an observation; null is none.</summary>
/// <param name="Year">The year.</param>
/// <param name="Value">The index, or null when it is missing.</param>
/// <param name="StandardError">Its standard error, where known.</param>
public readonly record struct AnnualValue(int Year, double? Value, double? StandardError = null);
