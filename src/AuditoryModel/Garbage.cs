namespace AuditoryModel;

/// <summary>
/// Each segment of a long sound leaves large buffers behind, and the collector lets tens of MB of them gather. Our own
/// programs turn on a switch to have them taken back sooner. In anyone else's, the collector is left alone.
/// </summary>
internal static class Garbage
{
    private const long LeastBytes = 3 << 20;
    private static readonly bool IsOurs = AppContext.TryGetSwitch("AuditoryModel.CollectsGarbage", out bool isOn) && isOn;
    private static long keptBytes;

    /// <summary>Collects once the heap has grown by an eighth, so that a large one is seldom walked.</summary>
    public static void CollectIfDue()
    {
        long kept = Volatile.Read(ref keptBytes);
        if (!IsOurs || GC.GetTotalMemory(forceFullCollection: false) < kept + Math.Max(LeastBytes, kept / 8))
            return;
        GC.Collect();
        Volatile.Write(ref keptBytes, GC.GetTotalMemory(forceFullCollection: false));
    }
}
