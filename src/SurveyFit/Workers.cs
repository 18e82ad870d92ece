using System.Runtime.ExceptionServices;

namespace SurveyFit;

/// <summary>Runs independent pieces of work on several threads. Results keep their order, so none depends on the thread count.</summary>
internal sealed record Workers
{
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Told the share that is done, from any thread.</summary>
    public Action<double>? Progress { get; init; }

    public T[] Map<T>(int count, Func<int, T> work)
    {
        var (results, done) = (new T[count], 0);
        var faults = new Exception?[count];
        Parallel.For(0, count, new ParallelOptions { MaxDegreeOfParallelism = Threads }, (i, loop) =>
        {
            try
            {
                results[i] = work(i);
                Progress?.Invoke((double)Interlocked.Increment(ref done) / count);
            }
            catch (Exception fault)
            {
                // Break lets every earlier piece finish, so the fault that is thrown is always the first.
                faults[i] = fault;
                loop.Break();
            }
        });
        if (Array.Find(faults, fault => fault is not null) is { } first)
        {
            ExceptionDispatchInfo.Throw(first);
        }

        return results;
    }
}
