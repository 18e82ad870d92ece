namespace SurveyFit.LifeHistories;

/// <summary>How a reproductive cycle of more than a year enters a life table.</summary>
public enum BreedingCycle
{
    /// <summary>Every female bears a share of a litter every year.</summary>
    Averaged,

    /// <summary>A female bears a whole litter at first breeding and once a cycle from then on.</summary>
    Actual,
}
