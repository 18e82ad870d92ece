namespace SurveyFit.Surveys;

/// <summary>Where the variance of a stratum with one tow comes from.</summary>
public enum SingleTowRule
{
    /// <summary>From its tow pooled with the tows of a partner stratum.</summary>
    Collapse,

    /// <summary>It adds none, as in NOAA's survdat. The standard error is then too small.</summary>
    Zero,
}
