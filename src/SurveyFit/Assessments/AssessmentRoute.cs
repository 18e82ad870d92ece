namespace SurveyFit.Assessments;

/// <summary>The two ways from a survey to r at zero abundance.</summary>
public enum AssessmentRoute
{
    /// <summary>From the slope at the origin of a stock–recruit curve.</summary>
    StockRecruit,

    /// <summary>From the trend of the index, through the Leslie model.</summary>
    Trend,
}
