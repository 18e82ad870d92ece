namespace SurveyFit.LifeHistories.Mortality;

/// <summary>How several estimates of M become one, at each age.</summary>
public enum MortalityRule
{
    /// <summary>The least, which suits an estimate of maximum growth (Cortés 2020).</summary>
    Least,

    /// <summary>The mean.</summary>
    Mean,

    /// <summary>The median.</summary>
    Median,
}
