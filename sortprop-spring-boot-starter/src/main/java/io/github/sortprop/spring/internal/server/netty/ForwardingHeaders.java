package io.github.sortprop.spring.internal.server.netty;

import io.netty.handler.codec.http.HttpHeaders;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Netty's own headers, with no copy. */
abstract class ForwardingHeaders extends HttpHeaders {

    final HttpHeaders own;

    ForwardingHeaders(HttpHeaders own) {
        this.own = own;
    }

    @Override
    public String get(String name) {
        return own.get(name);
    }

    @Override
    public String get(CharSequence name) {
        return own.get(name);
    }

    @Override
    public Integer getInt(CharSequence name) {
        return own.getInt(name);
    }

    @Override
    public int getInt(CharSequence name, int otherwise) {
        return own.getInt(name, otherwise);
    }

    @Override
    public Short getShort(CharSequence name) {
        return own.getShort(name);
    }

    @Override
    public short getShort(CharSequence name, short otherwise) {
        return own.getShort(name, otherwise);
    }

    @Override
    public Long getTimeMillis(CharSequence name) {
        return own.getTimeMillis(name);
    }

    @Override
    public long getTimeMillis(CharSequence name, long otherwise) {
        return own.getTimeMillis(name, otherwise);
    }

    @Override
    public List<String> getAll(String name) {
        return own.getAll(name);
    }

    @Override
    public List<String> getAll(CharSequence name) {
        return own.getAll(name);
    }

    @Override
    public boolean contains(String name) {
        return own.contains(name);
    }

    @Override
    public boolean contains(CharSequence name) {
        return own.contains(name);
    }

    @Override
    public boolean contains(CharSequence name, CharSequence value, boolean ignoreCase) {
        return own.contains(name, value, ignoreCase);
    }

    @Override
    public Iterator<? extends CharSequence> valueCharSequenceIterator(CharSequence name) {
        return own.valueCharSequenceIterator(name);
    }

    @Override
    public Iterator<Map.Entry<CharSequence, CharSequence>> iteratorCharSequence() {
        return own.iteratorCharSequence();
    }

    @Override
    public boolean isEmpty() {
        return own.isEmpty();
    }

    @Override
    public int size() {
        return own.size();
    }

    @Override
    public HttpHeaders copy() {
        return own.copy();
    }

    @Override
    public HttpHeaders add(String name, Object value) {
        own.add(name, value);
        return this;
    }

    @Override
    public HttpHeaders add(String name, Iterable<?> values) {
        own.add(name, values);
        return this;
    }

    @Override
    public HttpHeaders addInt(CharSequence name, int value) {
        own.addInt(name, value);
        return this;
    }

    @Override
    public HttpHeaders addShort(CharSequence name, short value) {
        own.addShort(name, value);
        return this;
    }

    @Override
    public HttpHeaders set(String name, Object value) {
        own.set(name, value);
        return this;
    }

    @Override
    public HttpHeaders set(String name, Iterable<?> values) {
        own.set(name, values);
        return this;
    }

    @Override
    public HttpHeaders setInt(CharSequence name, int value) {
        own.setInt(name, value);
        return this;
    }

    @Override
    public HttpHeaders setShort(CharSequence name, short value) {
        own.setShort(name, value);
        return this;
    }

    @Override
    public HttpHeaders remove(String name) {
        own.remove(name);
        return this;
    }

    @Override
    public HttpHeaders clear() {
        own.clear();
        return this;
    }
}
