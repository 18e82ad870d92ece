using System.Runtime.CompilerServices;

namespace SurveyFit.IO.Tables;

/// <summary>
/// A value that depends only on some columns of the current row. It is worked out once for each spelling of them, so
/// that the millions of rows which repeat a species or a tow need not be decoded.
/// </summary>
internal sealed class RowCache<T>(TableReader table, Column[] columns, Func<T> compute)
    where T : class?
{
    private const int MostEntries = 1 << 20;

    private readonly Dictionary<ulong, T> known = [];
    private ulong lastSignature;
    private T last = default!;

    public Column[] Columns => columns;

    public T Value
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            var signature = table.Signature(columns);
            if (signature != lastSignature && !known.TryGetValue(signature, out last!))
            {
                last = compute();
                _ = known.Count < MostEntries && known.TryAdd(signature, last);
            }

            lastSignature = signature;
            return last;
        }
    }
}
