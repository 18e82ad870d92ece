namespace SurveyFit.Demography;

/// <summary>When in the year a matrix model counts the population. Both give the same λ.</summary>
public enum Census
{
    /// <summary>Just before breeding: the first class is a year old.</summary>
    Pre,

    /// <summary>Just after breeding: the first class is newborn.</summary>
    Post,
}
